package sdar.gui.control;

import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Something that a menu item, a button and a key all do. */
public final class UserAction extends AbstractAction {
  private final Runnable work;

  public UserAction(String name, Runnable work) {
    super(name);
    this.work = work;
  }

  /** With a key, as {@link KeyStroke#getKeyStroke(String)} spells it. */
  public UserAction(String name, String key, Runnable work) {
    this(name, work);
    putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(key));
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    work.run();
  }
}
