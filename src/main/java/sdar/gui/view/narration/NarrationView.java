package sdar.gui.view.narration;

import java.awt.BorderLayout;
import java.awt.Color;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.DefaultStyledDocument;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import sdar.gui.view.Palette;
import sdar.gui.view.TimeText;

/** The chronicle in words, with the newest step on top. */
public final class NarrationView extends JPanel {
  private final NarrationLog chronicle;
  private final JTextPane text = new JTextPane();
  private List<NarrationLog.Entry> shown = List.of();

  public NarrationView(NarrationLog chronicle) {
    super(new BorderLayout());
    this.chronicle = chronicle;
    text.setName("narration");
    text.setEditable(false);
    text.setBackground(Palette.PAPER);
    text.setCaretColor(Palette.PAPER);
    text.setBorder(BorderFactory.createEmptyBorder(6, 10, 4, 10));
    JScrollPane scroller = new JScrollPane(text);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    add(scroller);
  }

  public void refresh() {
    List<NarrationLog.Entry> entries = chronicle.entries();
    if (entries.equals(shown)) {
      return;
    }
    shown = entries;
    StyledDocument document = new DefaultStyledDocument();
    for (int i = 0; i < entries.size(); i++) {
      NarrationLog.Entry entry = entries.get(i);
      Color color = entry.alert() ? Palette.COLLIDED : i == 0 ? Palette.INK : Palette.MUTED;
      append(document, TimeText.instant(entry.nanos()) + "   ", 11, Palette.ACCENT);
      append(
          document,
          TimeText.withMicroSign(entry.text()).replace('\n', ' ') + "\n",
          i == 0 ? 14 : 12,
          color);
    }
    SimpleAttributeSet spacing = new SimpleAttributeSet();
    StyleConstants.setSpaceBelow(spacing, 5);
    document.setParagraphAttributes(0, document.getLength(), spacing, false);
    text.setDocument(document);
    text.setCaretPosition(0);
  }

  private void append(StyledDocument document, String words, int size, Color color) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setFontFamily(style, text.getFont().getFamily());
    StyleConstants.setFontSize(style, size);
    StyleConstants.setForeground(style, color);
    try {
      document.insertString(document.getLength(), words, style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}
