package sdar.gui.control;

import java.awt.Component;
import java.util.Optional;
import sdar.debug.Durations;
import sdar.debug.Goal;
import sdar.gui.layout.Speed;
import sdar.gui.view.Dialogs;
import sdar.report.RunTable;
import sdar.scenario.BadInputException;

/** The commands that move the run, with their keys. */
public final class RunCommands {
  public final Command playOrPause;
  public final Command playFast;
  public final Command halt;
  public final Command slower;
  public final Command faster;
  public final Command step;
  public final Command back;
  public final Command slot;
  public final Command transmission;
  public final Command collision;
  public final Command nodeEvent;
  public final Command toStart;
  public final Command toEnd;
  public final Command toTime;
  public final Command results;

  private final Debugger debugger;
  private final Player player;
  private final Component parent;

  public RunCommands(Debugger debugger, Player player, Component parent) {
    this.debugger = debugger;
    this.player = player;
    this.parent = parent;
    playOrPause = new Command("Play or Pause", "SPACE", this::playOrPause);
    playFast = new Command("Play at Full Speed", "F", this::playFast);
    halt = new Command("Pause", "ESCAPE", player::halt);
    slower = new Command("Slower", "COMMA", () -> player.setSpeed(player.speed().shifted(-1)));
    faster = new Command("Faster", "PERIOD", () -> player.setSpeed(player.speed().shifted(1)));
    step = new Command("One Stride", "RIGHT", player::step);
    back = new Command("One Step Back", "LEFT", player::stepBack);
    slot = new Command("One Channel Slot", "S", () -> player.go(Goal.Step.SLOT));
    transmission = new Command("Next Transmission", "T", () -> player.go(Goal.Step.TRANSMISSION));
    collision = new Command("Next Collision", "C", () -> player.go(Goal.Step.COLLISION));
    nodeEvent =
        new Command(
            "Selected Node's Next Event",
            "N",
            () -> player.go(new Goal.NodeEvent(debugger.selectedNode())));
    toStart = new Command("Go to Time 0", "HOME", () -> player.go(new Goal.Time(0)));
    toEnd =
        new Command(
            "Go to the End of the Measured Run",
            "END",
            () -> player.go(new Goal.Time(debugger.session().cell().endNanos())));
    toTime = new Command("Go to Time…", "G", this::askForTime);
    results = new Command("Results…", "R", this::showResults);
  }

  private void playOrPause() {
    if (player.isBusy()) {
      player.halt();
    } else {
      player.play();
    }
  }

  private void playFast() {
    player.setSpeed(Speed.FULL);
    player.play();
  }

  private void askForTime() {
    player.halt();
    String text = Durations.seconds(debugger.session().nowNanos());
    while (true) {
      Optional<String> answer =
          Dialogs.ask(parent, "Go to time", "Seconds, or a time such as 250ms or 10min:", text);
      if (answer.isEmpty()) {
        return;
      }
      text = answer.get();
      try {
        player.go(new Goal.Time(Durations.parse(text, "")));
        return;
      } catch (BadInputException e) {
        Dialogs.refuse(parent, "Not a time", String.valueOf(e.getMessage()));
      }
    }
  }

  private void showResults() {
    var cell = debugger.session().cell();
    cell.result()
        .ifPresentOrElse(
            result ->
                Dialogs.showListing(
                    parent,
                    "Results",
                    RunTable.of(result) + "\n" + String.join("\n", result.notes())),
            () ->
                Dialogs.refuse(
                    parent,
                    "No results yet",
                    "The measured run ends at %s. The End key goes there."
                        .formatted(Durations.rounded(cell.endNanos()))));
  }
}
