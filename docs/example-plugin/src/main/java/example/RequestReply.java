package example;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import sdar.cell.CellListener;
import sdar.cell.Event;
import sdar.cell.HostedCell;
import sdar.scenario.Scenario;
import sdar.simulation.Simulation;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * A MASON model of your own that holds a cell. Each client thinks, sends a request, and waits for
 * the server's reply before it thinks again. Its schedule counts seconds.
 */
public final class RequestReply extends SimState {
  public static final double MEAN_THINK_SECONDS = 0.02;

  private static final int SERVER = 0;

  private final int clientCount;
  private final List<Client> clients = new ArrayList<>();

  /** Whom the packets in the server's queue are for, in the queue's order. */
  private final Queue<Client> awaitingReply = new ArrayDeque<>();

  private HostedCell cell;
  private long replies;
  private double waitedSeconds;

  public RequestReply(long seed, int clientCount) {
    super(seed);
    this.clientCount = clientCount;
  }

  @Override
  public void start() {
    super.start();
    clients.clear();
    awaitingReply.clear();
    replies = 0;
    waitedSeconds = 0;
    // The agents offer every packet, and none is ever lost.
    Scenario scenario =
        Scenario.builder()
            .set("controller", "dcf")
            .set("nodes", 1 + clientCount)
            .set("rate", 0)
            .set("buffer", "inf")
            .set("attempts", "inf")
            .set("seed", seed())
            .build();
    cell = Simulation.host(scenario, schedule, 1);
    cell.channel().addListener(new Deliveries());
    for (int node = 1; node <= clientCount; node++) {
      Client client = new Client(node);
      clients.add(client);
      client.think();
    }
  }

  public long getReplies() {
    return replies;
  }

  /** From a request's start to the end of its reply. */
  public double getMeanRoundTripSeconds() {
    return waitedSeconds / (double) replies;
  }

  private final class Client implements Steppable {
    private final int node;
    private double askedAt;

    Client(int node) {
      this.node = node;
    }

    void think() {
      double seconds = -MEAN_THINK_SECONDS * Math.log(1 - random.nextDouble());
      schedule.scheduleOnce(Math.max(0, schedule.getTime()) + seconds, this);
    }

    @Override
    public void step(SimState state) {
      askedAt = schedule.getTime();
      cell.node(node).offer(1);
    }

    void hearReply() {
      replies++;
      waitedSeconds += schedule.getTime() - askedAt;
      think();
    }
  }

  /** It is serializable so that it can be part of a checkpoint. */
  private final class Deliveries implements CellListener, Serializable {
    @Override
    public void on(Event event) {
      if (event.kind() != Event.Kind.DELIVERED) {
        return;
      }
      if (event.node() == SERVER) {
        awaitingReply.remove().hearReply();
      } else {
        awaitingReply.add(clients.get(event.node() - 1));
        cell.node(SERVER).offer(1);
      }
    }
  }
}
