#!/usr/bin/env python3
"""The rules of ns-3.37 for mixed cells as a program: rules.py CASE_FOLDER... checks that they predict each expected.csv.

Times are whole nanoseconds.
"""
import csv
import heapq
import itertools
import json
import sys
from collections import Counter, deque, namedtuple
from pathlib import Path

US = 1000
SENSING = 4 * US
ACK_BYTES, CTS_BYTES, RTS_BYTES, CF_END_BYTES = 14, 14, 20, 20
ARRIVAL, TIMER, ACCESS, SENSE = range(4)  # the order of what falls on one instant

# A packet with its airtimes; rts and cts are 0 if it goes without them.
Packet = namedtuple("Packet", "to data ack rts cts")
# `then` runs at the end of the frame if it met no other. `nav` is the instant that it announces.
Frame = namedtuple("Frame", "queue sender to end nav then lost")


class Queue:
    def __init__(self, node, category, settings):
        self.node, self.category = node, category
        self.__dict__.update(settings)  # buffer, aifsn, cw_min, cw_max, txop_us
        self.packets, self.draws = deque(), deque()
        self.window = self.cw_min
        self.counter = 0
        self.not_before = 0  # it counts from this instant or from its AIFS, whichever ends later
        self.filled = 0  # when it last ceased to be empty
        self.failures = {"short": 0, "long": 0}
        self.holding = False  # from winning the medium until releasing it
        self.txop_end = 0
        self.first = True  # the exchange under way is the first since winning


class Node:
    def __init__(self, number, settings):
        self.number, self.settings = number, settings
        self.queues = [Queue(self, c, settings["queues"][c]) for c in ("DCF", "VO", "VI", "BE", "BK") if c in settings["queues"]]
        self.signal_end = self.nav_end = self.timeout_end = self.error_end = 0
        self.data_frames, self.lost = 0, set()


class Cell:
    def __init__(self, settings):
        self.__dict__.update(settings)  # phy, qos, rts_threshold, short_attempts, long_attempts, eifs_us, ...
        self.nodes = [Node(i, node) for i, node in enumerate(settings["nodes"])]
        self.queues = [queue for node in self.nodes for queue in node.queues]
        self.slot, self.sifs, header = (US * t for t in {"11b": (20, 10, 192), "11a": (9, 16, 20), "11g": (9, 10, 20)}[self.phy])
        self.difs, self.timeout = self.sifs + 2 * self.slot, self.sifs + self.slot + header
        self.now, self.agenda, self.order = 0, [], itertools.count()
        self.unsensed, self.unsensed_since = [], 0  # frames that began within the last sensing time
        self.events, self.drawn, self.used = [], [], Counter()  # `used` counts how often the rarer rules applied

    def airtime(self, size, rate):
        if self.phy == "11b":
            return US * (192 - (-16 * size // round(2 * rate)))
        return US * (20 - 4 * (-(22 + 8 * size) // (4 * rate)) + 6 * (self.phy == "11g"))

    def packet(self, sender, to, payload):
        link = self.nodes[min(sender, to)].settings
        size = payload + (30 if self.qos else 28)
        protected = self.rts_threshold is not None and size > self.rts_threshold
        ack, rts, cts = (self.airtime(b, link["control_rate"]) for b in (ACK_BYTES, RTS_BYTES, CTS_BYTES))
        return Packet(self.nodes[to], self.airtime(size, link["data_rate"]), ack, rts * protected, cts * protected)

    def at(self, time, action, *arguments, rank=TIMER):
        heapq.heappush(self.agenda, (time, rank, next(self.order), action, arguments))

    def log(self, queue, event):
        self.events.append((self.now, queue.node.number, queue.category, event))

    def run(self, until):
        for queue in self.queues:
            self.draw(queue)
        self.at(until, None, rank=-1)
        while True:
            waiting = [(self.due(queue), queue) for queue in self.queues if queue.packets and not queue.holding]
            first = min((time for time, _ in waiting), default=until)
            if (first, ACCESS) < self.agenda[0][:2]:
                self.now = first
                node = next(queue.node for time, queue in waiting if time == first)
                self.win([queue for time, queue in waiting if time == first and queue.node is node])
                continue
            self.now, _, _, action, arguments = heapq.heappop(self.agenda)
            if action is None:
                return sorted(self.events, key=lambda event: event[:2])
            action(*arguments)

    # Counting

    def counts_from(self, queue):
        n = queue.node
        return max(queue.not_before,
                   max(n.signal_end, n.nav_end, n.timeout_end, n.error_end) + self.sifs + queue.aifsn * self.slot)

    def due(self, queue):
        return self.counts_from(queue) + queue.counter * self.slot

    def count(self, queue):  # (rule 2, E2)
        start = self.counts_from(queue)
        if start <= self.now:
            slots = min(queue.counter, (self.now - start) // self.slot + self.qos)
            queue.counter -= slots
            queue.not_before = start + slots * self.slot

    def occupy(self, node, end):
        for queue in node.queues:
            self.count(queue)
        node.signal_end = max(node.signal_end, end)

    def draw(self, queue):
        queue.counter, queue.not_before = queue.draws.popleft(), self.now
        if queue.counter > queue.window:
            raise ValueError(f"at {self.now} ns node {queue.node.number} draws {queue.counter} from 0..{queue.window}")
        self.drawn.append((self.now, queue.node.number, queue.category, queue.window))

    def arrive(self, queue, packet):
        if len(queue.packets) == queue.buffer:
            return self.log(queue, "blocked")
        queue.packets.append(packet)
        if len(queue.packets) > 1 or queue.holding:
            return
        node, queue.filled = queue.node, self.now
        self.count(queue)
        if queue.counter == 0 and max(node.signal_end, node.nav_end) > self.now:
            return self.draw(queue)
        if queue.counter == 0:
            queue.not_before = self.now + (0 if self.qos else self.difs)
        if self.qos:
            wanted, queue.not_before = queue.not_before, 0
            aifs_end = self.counts_from(queue)
            if wanted > aifs_end:
                self.used["E3 skipped boundary"] += queue.counter > 0
                queue.not_before = aifs_end + ((wanted - aifs_end) // self.slot + 1) * self.slot

    # The medium

    def send(self, queue, sender, to, airtime, nav, then, lost=False):
        sender.signal_end = self.now + airtime
        if not self.unsensed:
            self.unsensed_since = self.now
            self.at(self.now + SENSING, self.sense, rank=SENSE)
        self.unsensed.append(Frame(queue, sender, to, self.now + airtime, nav, then, lost))

    def sense(self):
        frames, self.unsensed = self.unsensed, []
        for node in self.nodes:
            self.occupy(node, max(frame.end for frame in frames))
        for frame in frames:
            if len(frames) > 1 or frame.lost:
                frame.sender.timeout_end = frame.end + self.timeout
                self.at(frame.sender.timeout_end, self.time_out, frame.queue, frame.then == self.answer_rts)
        if len(frames) == 1:
            self.at(frames[0].end, self.decode, frames[0])
        else:
            self.used["A3 unequal collision"] += len({frame.end for frame in frames}) > 1
            self.used["A3 RTS against DATA"] += len({frame.then for frame in frames}) > 1

    def decode(self, frame):
        for node in self.nodes:
            if node not in (frame.sender, frame.to):
                node.nav_end = max(node.nav_end, frame.nav) if frame.to else self.now
        if frame.lost:
            frame.to.error_end = self.now + self.eifs_us * US - self.difs
        else:
            frame.then(frame.queue)

    # An exchange

    def win(self, queues):
        if self.unsensed and self.now == self.unsensed_since + SENSING:
            if all(queue.filled > self.unsensed_since for queue in queues):
                self.used["A4 late arrival defers"] += 1
                return self.occupy(queues[0].node, max(frame.end for frame in self.unsensed))
            self.used["A4 start at the sensing instant"] += 1
        winner, *losers = queues
        for queue in winner.node.queues:
            self.count(queue)
        winner.holding, winner.first, winner.txop_end = True, True, self.now + winner.txop_us * US
        self.begin(winner)
        for queue in losers:
            self.log(queue, "internal-collision")
            self.fail(queue, rts=False)
            self.draw(queue)

    def duration(self, p):
        return (p.rts + p.cts + 2 * self.sifs if p.rts else 0) + p.data + self.sifs + p.ack

    def begin(self, queue):
        self.log(queue, "attempt")
        p = queue.packets[0]
        if p.rts:
            self.send(queue, queue.node, p.to, p.rts, self.rts_nav(queue, self.now), self.answer_rts)
        else:
            self.send_data(queue)

    def rts_nav(self, queue, start):
        return queue.txop_end if queue.txop_us else start + self.duration(queue.packets[0])

    def answer_rts(self, queue):
        p = queue.packets[0]
        nav = self.rts_nav(queue, self.now - p.rts)
        self.at(self.now + self.sifs, self.send, queue, p.to, queue.node, p.cts, nav, self.got_cts)

    def got_cts(self, queue):
        queue.failures["short"] = 0
        self.at(self.now + self.sifs, self.send_data, queue)

    def send_data(self, queue):
        p, node = queue.packets[0], queue.node
        node.data_frames += 1
        nav = max(queue.txop_end, self.now + p.data + self.sifs + p.ack)
        self.send(queue, node, p.to, p.data, nav, self.answer_data, node.data_frames in node.lost)

    def answer_data(self, queue):
        p = queue.packets[0]
        self.at(self.now + self.sifs, self.send, queue, p.to, queue.node, p.ack, queue.txop_end, self.got_ack)

    def got_ack(self, queue):
        self.leave(queue, "delivered")
        queue.first = False
        if queue.txop_end - self.now > self.sifs:
            self.at(self.now + self.sifs, self.go_on, queue)
        else:
            self.release(queue)

    def time_out(self, queue, rts):
        self.log(queue, "failed")
        self.fail(queue, rts)
        if queue.first:
            self.release(queue)
        else:
            self.at(self.now + self.sifs + self.slot, self.recover, queue)

    def recover(self, queue):
        rivals = [q for q in queue.node.queues if q.packets and not q.holding and self.due(q) == self.now]
        if any(q.filled < queue.node.timeout_end for q in rivals):
            self.used["F5 recovery overtaken"] += 1
            self.win(rivals)
            self.release(queue)
        else:
            self.used["F4 recovery"] += 1
            self.go_on(queue)

    def fail(self, queue, rts):
        kind = "long" if queue.packets[0].rts else "short"
        queue.failures["short" if rts else kind] += 1
        if queue.failures[kind] >= (self.long_attempts if kind == "long" else self.short_attempts):
            self.used[f"C2 {kind} discard"] += 1
            self.leave(queue, "discarded")
        else:
            queue.window = min(2 * queue.window + 1, queue.cw_max)

    def leave(self, queue, outcome):
        self.log(queue, outcome)
        queue.failures["long" if queue.packets.popleft().rts else "short"] = 0
        queue.window = queue.cw_min
        self.used["C2 short count inherited"] += queue.failures["short"] > 0

    def go_on(self, queue):
        left, cf_end = queue.txop_end - self.now, self.airtime(CF_END_BYTES, min(self.basic_rates))
        if queue.packets and self.duration(queue.packets[0]) <= left:
            self.used["F1 further exchange"] += 1
            self.begin(queue)
        elif left > cf_end:
            self.used["F3 CF-End"] += 1
            self.occupy(queue.node, self.now + cf_end)
            self.send(queue, queue.node, None, cf_end, 0, self.release)
        else:
            self.used["F3 no room for CF-End"] += 1
            self.release(queue)

    def release(self, queue):
        queue.holding = False
        self.draw(queue)


def rows(path):
    return list(csv.DictReader(path.read_text().splitlines())) if path.exists() else []


def nanoseconds(text):
    return int(text.replace(".", ""))


def replay(folder):
    """Return the cell after its run, and None or the first (index, expected, predicted) that differs."""
    folder = Path(folder)
    cell = Cell(json.loads((folder / "cell.json").read_text()))
    queues = {(queue.node.number, queue.category): queue for queue in cell.queues}

    def key(row):
        return int(row["node"]), row.get("category", "DCF")

    for row in rows(folder / "arrivals.csv"):
        packet = cell.packet(int(row["node"]), int(row.get("to", len(cell.nodes) - 1)), int(row["bytes"]))
        cell.at(nanoseconds(row["time_s"]), cell.arrive, queues[key(row)], packet, rank=ARRIVAL)
    for row in rows(folder / "backoffs.csv"):
        queues[key(row)].draws.append(int(row["slots"]))
    for row in rows(folder / "errors.csv"):
        cell.nodes[int(row["node"])].lost.add(int(row["frame"]))
    expected = [(nanoseconds(row["time_s"]), *key(row), row["event"]) for row in rows(folder / "expected.csv")]
    try:
        predicted = cell.run(round(cell.seconds * 1e9))
    except (IndexError, ValueError) as error:  # out of draws, or a draw beyond the window
        predicted = sorted(cell.events, key=lambda event: event[:2]) + [repr(error)]
    pairs = enumerate(itertools.zip_longest(expected, predicted))
    return cell, next(((i, a, b) for i, (a, b) in pairs if a != b), None)


if __name__ == "__main__":
    good = True
    for name in sys.argv[1:] or sys.exit(__doc__):
        result, mismatch = replay(name)
        good &= not mismatch
        print(f"{name}:", "event %d is %s, predicted %s" % mismatch if mismatch else f"all {len(result.events)} events match")
    sys.exit(not good)
