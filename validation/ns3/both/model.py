#!/usr/bin/env python3
"""EDCA with aggregation as a program: the medium and EDCA of ../mixed/rules.py with the frames of ../modern/rules.py.

  model.py table [SEED]       run every cell on its own random numbers, write model.csv, compare it with table.csv
  model.py replay [SECONDS]   feed every cell ns-3's arrivals, draws and errors (default: the table's whole run),
                              and compare event by event
  model.py stress [CELLS]     the same on random harsh cells, 1 s each

Times are whole nanoseconds.
"""
import csv
import functools
import importlib.util
import itertools
import math
import random
import sys
import tempfile
from collections import Counter, defaultdict, deque, namedtuple

sys.dont_write_bytecode = True
import table


def load(name):
    spec = importlib.util.spec_from_file_location(name, table.HERE.parent / name / "rules.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


mixed, modern = load("mixed"), load("modern")
US, SIFS = modern.US, modern.SIFS
airtime, control = functools.cache(modern.airtime), functools.cache(modern.control_airtime)
Packet = namedtuple("Packet", "number sequence time bytes to")
Exchange = namedtuple("Exchange", "to packets data response rts cts")  # no packets: a block ack request


class Cell(mixed.Cell):
    """`source` gives the draws and errors, and is told the events."""

    def __init__(self, settings, source):
        super().__init__(dict(phy="11a", qos=True, eifs_us=94,
                              nodes=[dict(queues=settings["categories"])] * settings["nodes"]))
        self.s, self.source = settings, source
        self.named = {(q.node.number, q.category): q for q in self.queues}
        for q in self.queues:
            q.packets, q.lines, q.admitted = Work(q), defaultdict(deque), Counter()
            q.requests = {}  # destination -> whether it waits for data
            q.sent = {}  # destination -> the highest sequence number that has been on the air
            q.held = q.arrivals = q.failures = 0
        self.queues = [q for q in self.queues if any(self.named[f["sender"], f["category"]] is q for f in settings["flows"])]
        for node in self.nodes:
            node.queues = [q for q in node.queues if q in self.queues]
            node.crept = None

    def note(self, queue, event, packets=()):
        self.source.note(self.now, queue, event, packets)

    def draw(self, queue):
        queue.counter, queue.not_before = self.source.draw(self.now, queue), self.now

    def offer(self, queue, size, to):
        queue.arrivals += 1
        packet = Packet(queue.arrivals, queue.admitted[to], self.now, size, to)
        self.note(queue, "arrive", [packet])
        if queue.held >= queue.buffer:
            return self.note(queue, "blocked", [packet])
        if not queue.packets:  # let mixed's E3 see an arrival at an empty queue
            work, queue.packets = queue.packets, deque()
            self.arrive(queue, packet)
            queue.packets = work
        queue.lines[to].append(packet)
        queue.admitted[to] += 1
        queue.held += 1

    def oldest(self, queue):
        return min((line[0] for line in queue.lines.values() if line), default=None)

    def remove(self, queue, packets, event):
        self.note(queue, event, packets)
        line, gone = queue.lines[packets[0].to], set(packets)
        head = [line.popleft() for _ in range(line.index(packets[-1]) + 1)]
        line.extendleft(p for p in reversed(head) if p not in gone)
        queue.held -= len(packets)

    # What an attempt carries

    def plan(self, queue, first):
        s, mcs = self.s, self.s["mcs"][queue.node.number]
        left = queue.txop_end - self.now if queue.txop_us else math.inf
        ack, block_ack = control(mcs, modern.ACK), control(mcs, 32 if s["window"] == 64 else 56)
        if (to := queue.packets.due_request()) is not None:
            if first or control(mcs, modern.REQUEST) + 2 * SIFS + block_ack <= left:
                self.used["request" if first else "request later in a TXOP"] += 1
                del queue.requests[to]
                return Exchange(to, [], control(mcs, modern.REQUEST), block_ack, 0, 0)
            self.used["no room for a request"] += 1
        if not (head := self.oldest(queue)):
            return None
        rts, cts = (control(mcs, modern.RTS), control(mcs, modern.CTS)) if s["access"] == "rts" else (0, 0)
        left -= SIFS + (rts and rts + cts + 2 * SIFS)
        time_of = functools.partial(airtime, s["phy"], mcs, s["width_mhz"], s["streams"], s["guard_ns"])
        packets, size, data = [], 0, 0
        for p in queue.lines[head.to]:
            size += -size % 4 + modern.DELIMITER + p.bytes + modern.MAC_OVERHEAD
            time = time_of(size - modern.DELIMITER * (s["phy"] == "11n" and not packets))
            if packets and (p.sequence >= head.sequence + s["window"] or time > modern.MAX_PPDU or
                            size > min(queue.max_ampdu_bytes, modern.MAX_PSDU[s["phy"]])):
                break
            if time + (block_ack if packets else ack) > left:
                if packets or not first:
                    self.used[("first" if first else "later") + " aggregate cut by T" if packets else "head does not fit"] += 1
                    break
                self.used["first packet past T"] += 1
            packets.append(p)
            data = time
        return packets and Exchange(head.to, packets, data, block_ack if packets[1:] else ack, rts, cts)

    # An exchange

    def win(self, queues):
        node = queues[0].node
        if self.unsensed and self.now == self.unsensed_since + mixed.SENSING:
            if all(queue.filled > self.unsensed_since for queue in queues):
                return super().win(queues)  # defers
            if self.source.defers(self.now, node.number):
                self.used["tie taken from the trace" + ", NAV had crept" * (node.crept == node.nav_end)] += 1
                return self.occupy(node, max(frame.end for frame in self.unsensed))
        super().win(queues[:1])
        for queue in queues[1:]:
            self.note(queue, "internal-collision")
            self.used["internal collision" if queue.held else "internal collision of a request alone"] += 1
            if head := self.oldest(queue):
                self.fail(queue, [head], "internal discard")
            self.draw(queue)

    def decode(self, frame):
        for node in self.nodes:  # only to explain ties
            if node not in (frame.sender, frame.to) and 0 < frame.nav - node.nav_end < US:
                node.crept = frame.nav
        super().decode(frame)

    def begin(self, queue, exchange=None):
        x = queue.exchange = exchange or self.plan(queue, True)
        self.note(queue, "attempt", x.packets)
        if not x.rts:
            return self.send_data(queue)
        end = self.now + x.rts
        queue.nav = rounded(end, queue.txop_end if queue.txop_us else end + x.cts + x.data + x.response + 3 * SIFS)
        self.send(queue, queue.node, self.nodes[x.to], x.rts, queue.nav, self.answer_rts)

    def answer_rts(self, queue):
        x = queue.exchange
        self.at(self.now + SIFS, self.send, queue, self.nodes[x.to], queue.node, x.cts, queue.nav, self.got_cts)

    def got_cts(self, queue):
        self.at(self.now + SIFS, self.send_data, queue)

    def send_data(self, queue):
        x, end = queue.exchange, self.now + queue.exchange.data
        queue.received = [p for p in x.packets if not self.source.lost(queue.node.number)]
        if x.packets:
            self.note(queue, "data", x.packets)
            queue.sent[x.to] = max(queue.sent.get(x.to, -1), x.packets[-1].sequence)
        queue.nav = rounded(end, max(queue.txop_end, end + SIFS + x.response))
        self.send(queue, queue.node, self.nodes[x.to], x.data, queue.nav, self.answer_data, x.packets and not queue.received)

    def answer_data(self, queue):
        x = queue.exchange
        self.at(self.now + SIFS, self.send, queue, self.nodes[x.to], queue.node, x.response, queue.nav, self.got_ack)

    def got_ack(self, queue):
        x = queue.exchange
        if x.packets:
            self.remove(queue, queue.received, "delivered")
            queue.failures = 0
        if missing := sorted(set(x.packets) - set(queue.received)):
            self.note(queue, "missing", missing)
            self.used["partial block ack" + " in a TXOP" * bool(queue.txop_us)] += 1
        queue.window, queue.first = queue.cw_min, not queue.txop_us
        if queue.txop_end - self.now > SIFS:
            self.at(self.now + SIFS, self.go_on, queue)
        elif not queue.txop_us and queue.packets.due_request() is not None:
            self.at(self.now + SIFS, self.begin, queue)
        else:
            self.release(queue)

    def go_on(self, queue):
        cf_end = control(0, mixed.CF_END_BYTES)
        if exchange := self.plan(queue, False):
            self.used["later exchange"] += 1
            self.begin(queue, exchange)
        elif queue.txop_end - self.now > cf_end:
            self.used["CF-End"] += 1
            self.occupy(queue.node, self.now + cf_end)
            self.send(queue, queue.node, None, cf_end, 0, self.release)
        else:
            self.used["no room for CF-End"] += 1
            self.release(queue)

    def time_out(self, queue, rts):
        x = queue.exchange
        self.note(queue, "failed", x.packets)
        if not x.packets:
            queue.requests[x.to], queue.window = True, queue.cw_min
            best_effort = self.named[queue.node.number, "BE"]
            self.used["failed request"] += 1
            self.used["failed request clears BE"] += best_effort is not queue and best_effort.failures > 0
            self.used["failed request keeps own count"] += best_effort is not queue and queue.failures > 0
            best_effort.failures = 0
        elif rts:
            queue.window = min(2 * queue.window + 1, queue.cw_max)
        else:
            self.fail(queue, x.packets, "discard")
        if queue.first:
            self.release(queue)
        else:
            self.at(self.now + SIFS + self.slot, self.recover, queue)

    def fail(self, queue, packets, kind):
        queue.failures += 1
        if queue.failures < self.s["attempts"]:
            queue.window = min(2 * queue.window + 1, queue.cw_max)
            return
        self.remove(queue, packets, "discarded")
        queue.failures, queue.window = 0, queue.cw_min
        was_sent = packets[0].sequence <= queue.sent.get(packets[0].to, -1)
        self.used[kind + ", never sent" * (not was_sent)] += 1
        if was_sent:
            queue.requests[packets[0].to] = False


class Work:
    """Stands in for a queue's packets in mixed's contention: true if it has a packet or a due request."""

    def __init__(self, queue):
        self.queue = queue

    def due_request(self):
        return next((to for to, waits in self.queue.requests.items() if not waits or self.queue.lines[to]), None)

    def __bool__(self):
        return self.queue.held > 0 or bool(self.queue.requests) and self.due_request() is not None


def rounded(frame_end, announced):
    return announced + (frame_end - announced) % US


# ---- Against a trace

class Replay:
    EVENTS = ("attempt", "delivered", "failed", "discarded", "blocked", "internal-collision", "backoff")

    def __init__(self, settings, seconds):
        with tempfile.NamedTemporaryFile("r") as trace:
            table.simulate(settings | dict(warmup=0, seconds=seconds + 0.02), trace=trace.name)
            log = [(int(time), int(node), *rest) for time, node, *rest in map(str.split, trace)]
        self.cell, end = Cell(settings, self), round(seconds * 1e9)
        self.draws, self.errors, self.mpdus = defaultdict(deque), set(), Counter()
        self.starts = {(time, node) for time, node, _, event, *_ in log if event == "attempt"}
        self.ours, theirs = defaultdict(list), defaultdict(list)
        for time, node, category, event, *more in log:
            if event == "arrive":
                self.cell.at(time, self.cell.offer, self.cell.named[node, category], *map(int, more), rank=mixed.ARRIVAL)
            elif event == "error":
                self.errors.add((node, int(more[0])))
            elif event == "backoff":
                self.draws[node, category].append((time, int(more.pop(0))))  # what is left is the window
            if event in self.EVENTS and 0 < time < end and (more or event != "delivered"):
                theirs[time, node, category, event] += map(int, more)
        try:
            self.cell.run(end)
        except IndexError:  # out of draws: the comparison shows where it went wrong
            pass
        self.count = len(theirs)
        self.difference = modern.first_difference(sorted(self.ours.items()), sorted(theirs.items()))

    def draw(self, now, queue):
        draws = self.draws[queue.node.number, queue.category]
        if now == 0:  # only the access point's best effort draws then, after its broadcast
            return draws.popleft()[1] if draws and draws[0][0] == 0 else 0
        self.ours[now, queue.node.number, queue.category, "backoff"].append(queue.window)
        return draws.popleft()[1]

    def defers(self, now, node):
        return (now, node) not in self.starts

    def lost(self, node):
        self.mpdus[node] += 1
        return (node, self.mpdus[node]) in self.errors

    def note(self, now, queue, event, packets):
        event = "failed" if event == "missing" else event
        if event in self.EVENTS:
            self.ours[now, queue.node.number, queue.category, event] += [p.number for p in packets]


def replay(cells, seconds):
    used, good = Counter(), True
    for name, settings in cells:
        result = Replay(settings, seconds or settings["warmup"] + settings["seconds"])
        print(f"{name}: {result.difference or f'all {result.count} events match'}", flush=True)
        used, good = used + result.cell.used, good and not result.difference
    print(dict(sorted(used.items())))
    return good


def random_cell(seed):
    """A harsh cell, to reach the rarer rules."""
    r = random.Random(seed)
    phy, nodes = r.choice(["11n", "11ac", "11ax"]), r.randint(2, 5)
    links = [link for s in range(nodes - 1) for link in ((s, nodes - 1), (nodes - 1, s))]
    flows = [dict(sender=a, destination=b, category=c, rate=r.choice([30, 100, 300, 1000]), payload=r.choice([20, 208, 577, 1500]))
             for a, b in links for c in table.CATEGORIES if r.random() < 0.6 or (a, c) == (0, "VO")]
    categories = {c: dict(aifsn=aifsn, cw_min=low, cw_max=high, txop_us=r.choice([0, 160, 320, 640, 2080, 4096, 8160]),
                          max_ampdu_bytes=r.choice([0, 4000, 65535]), buffer=r.choice([3, 20, 100]))
                  for c, (aifsn, low, high) in table.EDCA.items()}
    return dict(phy=phy, width_mhz=r.choice([20, 40]), streams=r.randint(1, 2), guard_ns=r.choice([800, 3200 if phy == "11ax" else 400]),
                nodes=nodes, mcs=[r.randint(0, 7) for _ in range(nodes)], error_probability=[r.choice([0, 0.1, 0.5]) for _ in range(nodes)],
                access=r.choice(["basic", "basic", "rts"]), window=r.choice([64, 256 if phy == "11ax" else 64]),
                attempts=r.choice([1, 2, 3, 7]), block_ack_resets_failures=True, mac_overhead=30, seed=seed,
                categories=categories, flows=flows)


# ---- Against the table

MEASURES = dict(throughput_pps=("delivered", "seconds"), mean_delay_s=("delay", "delivered"),
                collision_probability=("failed frames", "attempt frames"), packets_per_aggregate=("data", "data frames"),
                blocking_probability=("blocked", "arrive"), discard_probability=("discarded", "finished"))
BATCHES, STUDENT_T = 20, 2.093


class Run:
    def __init__(self, settings, seed):
        self.s, self.random = settings, random.Random(seed)
        self.cell, self.counts = Cell(settings, self), defaultdict(lambda: defaultdict(lambda: [0] * BATCHES))
        for flow in settings["flows"]:
            self.schedule(flow)
        self.cell.run(round((settings["warmup"] + settings["seconds"]) * 1e9))

    def schedule(self, flow):
        time = (self.cell.now + round(self.random.expovariate(flow["rate"]) * 1e9)) | 1
        self.cell.at(time, self.arrive, flow, rank=mixed.ARRIVAL)

    def arrive(self, flow):
        self.cell.offer(self.cell.named[flow["sender"], flow["category"]], flow["payload"], flow["destination"])
        self.schedule(flow)

    def draw(self, now, queue):
        return self.random.randint(0, queue.window)

    def defers(self, now, node):
        return False

    def lost(self, node):
        return self.random.random() < self.s["error_probability"][node]

    def note(self, now, queue, event, packets):
        position = (now / 1e9 - self.s["warmup"]) / self.s["seconds"]
        if packets and 0 <= position < 1:
            batch = int(position * BATCHES)
            for node in (str(queue.node.number), "total"):
                counts = self.counts[node, queue.category]
                counts[event][batch] += len(packets)
                counts[event + " frames"][batch] += 1
                if event in ("delivered", "discarded"):
                    counts["finished"][batch] += len(packets)
                if event == "delivered":
                    counts["delay"][batch] += sum(now - p.time for p in packets) / 1e9

    def ratio(self, key, top, bottom):
        counts = self.counts[key] | dict(seconds=[self.s["seconds"] / BATCHES] * BATCHES)
        x, y = sum(counts[top]), sum(counts[bottom])
        if y == 0:
            return math.nan, math.nan
        squares = sum((a - x / y * b) ** 2 for a, b in zip(counts[top], counts[bottom]))
        return x / y, STUDENT_T * math.sqrt(squares * BATCHES / (BATCHES - 1)) / y


def compare(seed):
    reference = csv.DictReader((table.HERE / "table.csv").read_text().splitlines())
    cells, score = table.cells(), Counter()
    with open(table.HERE / "model.csv", "w") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow("cell node category measure ns3 ns3_ci model model_ci".split())
        for name, rows in itertools.groupby(reference, lambda row: row["cell"]):
            run = Run(cells[name], seed)
            for row, measure in itertools.product(rows, MEASURES):
                theirs, their_ci = (float(row[measure + end] or "nan") for end in ("", "_ci"))
                ours, our_ci = run.ratio((row["node"], row["category"]), *MEASURES[measure])
                out.writerow([name, row["node"], row["category"], measure, *(f"{v:.6g}" for v in (theirs, their_ci, ours, our_ci))])
                if their_ci + our_ci > 0:
                    score["values that vary"] += 1
                    score["within the table's interval"] += abs(ours - theirs) <= their_ci
                    score["within the interval of the difference"] += abs(ours - theirs) <= math.hypot(their_ci, our_ci)
    print(dict(score))


if __name__ == "__main__":
    command, *rest = sys.argv[1:] or [None]
    if command == "table":
        compare(int(rest[0]) if rest else 1)
    elif command == "replay":
        sys.exit(not replay(table.cells().items(), float(rest[0]) if rest else None))
    elif command == "stress":
        sys.exit(not replay(((seed, random_cell(seed)) for seed in range(1, 1 + (int(rest[0]) if rest else 40))), 1))
    else:
        sys.exit(__doc__)
