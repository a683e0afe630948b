#!/usr/bin/env python3
"""The rules of ns-3.37 for aggregation as a program. `rules.py FOLDER...` replays cases and compares them with expected.csv.

Times are whole nanoseconds. Nothing here calls ns-3.
"""
import csv
import heapq
import itertools
import json
import sys
from collections import Counter, defaultdict, deque, namedtuple
from fractions import Fraction
from math import ceil, inf
from pathlib import Path

US = 1000
SLOT, SIFS, AIFS, EIFS, TIMEOUT, SENSING = (us * US for us in (9, 16, 43, 103, 45, 4))
CW_MIN, CW_MAX = 15, 1023
MAC_OVERHEAD, DELIMITER, ACK, CTS, RTS, REQUEST = 30, 4, 14, 14, 20, 24
MAX_PPDU = 5484 * US
MAX_PSDU = {"11n": 65535, "11ac": 1048575, "11ax": 6500631}
EVENTS = ("attempt", "delivered", "failed", "discarded", "blocked")

# ---- Airtime

BITS = [Fraction(b) for b in "1/2 1 3/2 2 3 4 9/2 5 6 20/3 15/2 25/3".split()]  # per subcarrier and stream, by MCS
SUBCARRIERS = {20: 52, 40: 108, 80: 234, 160: 468}
HE_SUBCARRIERS = {20: 234, 40: 468, 80: 980, 160: 1960}
VHT_ENCODERS = {  # (width, streams, mcs), where the count is not the formula's
    (80, 7, 2): 3, (80, 7, 7): 6, (80, 7, 8): 6, (80, 8, 7): 6, (160, 4, 7): 6, (160, 5, 8): 8, (160, 6, 7): 8,
    (160, 7, 3): 4, (160, 7, 4): 6, (160, 7, 5): 7, (160, 7, 7): 9, (160, 7, 8): 12, (160, 7, 9): 12}


def valid(phy, mcs, width, streams, guard):
    if phy == "11n":
        return mcs <= 7 and width <= 40 and streams <= 4 and guard in (400, 800)
    if phy == "11ax":
        return mcs <= 11 and streams <= 8 and guard in (800, 1600, 3200)
    hole = (mcs, width) == (9, 20) and streams != 3 or \
        (mcs, width, streams) in ((6, 80, 3), (6, 80, 7), (9, 80, 6), (9, 160, 3))
    return mcs <= 9 and streams <= 8 and guard in (400, 800) and not hole


def airtime(phy, mcs, width, streams, guard, size):
    training = 1 if streams == 1 else streams + streams % 2
    if phy == "11ax":
        bits = HE_SUBCARRIERS[width] * BITS[mcs] * streams
        return (36 + 8 * training) * US + (12800 + guard) * ceil((8 * size + 22) / bits)
    bits = SUBCARRIERS[width] * BITS[mcs] * streams
    if phy == "11n":
        encoders = ceil(bits / 1260)
    else:
        encoders = VHT_ENCODERS.get((width, streams, mcs), ceil(bits / 2160))
    return (32 + 4 * training) * US + (3200 + guard) * ceil((8 * size + 16 + 6 * encoders) / bits)


def control_airtime(mcs, size):
    """Every control frame of an exchange, by the MCS of the node that opened it."""
    mbps = 6 if mcs == 0 else 12 if mcs < 3 else 24
    return (20 + 4 * ceil((22 + 8 * size) / (4 * mbps))) * US


# ---- The cell

Packet = namedtuple("Packet", "number sequence time bytes")  # number: among the node's arrivals, from 1
Attempt = namedtuple("Attempt", "node time to packets airtime")  # no packets: a block ack request


class Node:
    def __init__(self, index, mcs, draws, lost):
        self.index, self.mcs, self.draws, self.lost = index, mcs, iter(draws), lost
        self.queues = defaultdict(deque)  # by destination
        self.admitted = Counter()  # by destination: the next sequence number
        self.requests = {}  # destination -> whether it waits for data; in order of insertion
        self.arrivals = self.held = self.mpdus_sent = self.failures = self.counter = 0
        self.cw = CW_MIN
        self.boundary = AIFS  # the next slot boundary that counts
        self.busy_until = 0  # by carrier sense or NAV
        self.frames = []  # (from, until): what the receiver of an exchange senses, as it has no NAV
        self.sending = False  # from the start of an attempt until its outcome
        self.woken = 0  # when an arrival last gave it something to send

    def due_request(self):
        return next((to for to, waits in self.requests.items() if not waits or self.queues[to]), None)

    def has_work(self):
        return self.held > 0 or self.due_request() is not None

    def senses_busy(self, now):
        return now < self.busy_until or any(a <= now < b for a, b in self.frames)

    def count(self, now):
        """Lower the counter once for each boundary up to and including now."""
        if now >= self.boundary:
            slots = min(self.counter, (now - self.boundary) // SLOT + 1)
            self.counter -= slots
            self.boundary += slots * SLOT

    def defer(self, boundary):
        self.boundary = max(self.boundary, boundary)


class Cell:
    def __init__(self, settings, arrivals, backoffs, errors):
        self.__dict__.update(settings)
        self.all = [Node(i, mcs, backoffs[i], errors[i]) for i, mcs in enumerate(self.mcs)]
        self.order = itertools.count()
        self.agenda = [(time, next(self.order), self.arrive, (self.all[i], *rest)) for time, i, *rest in arrivals]
        self.starters = []  # the attempts that nobody has sensed yet
        self.events, self.drawn = [], []
        self.used = Counter()  # how often the rarer rules applied
        self.now = 0
        for node in self.all:
            self.draw(node)

    def at(self, time, action, *arguments):
        heapq.heappush(self.agenda, (time, next(self.order), action, arguments))

    def note(self, node, event, packets):
        self.events.append((self.now, node.index, event, tuple(p.number for p in packets)))

    def draw(self, node):
        node.counter = next(node.draws)
        self.drawn.append((self.now, node.index, node.cw))

    def run(self, end):
        while True:
            time, index = min(((n.boundary + n.counter * SLOT, n.index) for n in self.all
                               if not n.sending and n.has_work() and not self.senses_first(n)), default=(inf, 0))
            other = self.agenda[0][0] if self.agenda else inf
            self.now = min(time, other)
            if self.now >= end:
                return self.events
            if time <= other:
                self.attempt(self.all[index])
            else:
                _, _, action, arguments = heapq.heappop(self.agenda)
                action(*arguments)

    def senses_first(self, node):
        """A start at the very instant of sensing collides, unless its packet came after the first start."""
        if not self.starters or node.woken <= self.starters[0].time:
            return False
        return node.boundary + node.counter * SLOT == self.starters[0].time + SENSING

    def arrive(self, node, size, to):
        node.arrivals += 1
        packet = Packet(node.arrivals, node.admitted[to], self.now, size)
        if node.held >= self.buffer:
            return self.note(node, "blocked", [packet])
        if not node.sending and not node.has_work():
            self.wake(node)
        node.queues[to].append(packet)
        node.admitted[to] += 1
        node.held += 1

    def wake(self, node):
        node.woken, counting = self.now, self.now >= node.boundary
        if node.senses_busy(self.now):
            if node.counter == 0:
                self.draw(node)
        elif counting:
            node.count(self.now)
            if node.counter > 0:
                node.boundary += SLOT
                self.used["lost slot"] += 1
            elif self.now > node.boundary:
                node.boundary += ((self.now - node.boundary) // SLOT + 1) * SLOT
        if any(a <= self.now for a, _ in node.frames[:1]) and self.now < node.frames[-1][1]:
            self.used["receiver woken in a gap"] += not node.senses_busy(self.now)

    def aggregate(self, node, queue):
        """The packets from the head of the queue that go into one PPDU, and its airtime."""
        time_of = lambda size: airtime(self.phy, node.mcs, self.width_mhz, self.streams, self.guard_ns, size)
        packets, size = [], 0
        for packet in queue:
            more = size + -size % 4 + DELIMITER + packet.bytes + MAC_OVERHEAD
            limit = packets and (packet.sequence >= queue[0].sequence + self.window and "window" or
                                 more > min(self.max_ampdu_bytes, MAX_PSDU[self.phy]) and "bytes" or
                                 time_of(more) > MAX_PPDU and "time")
            if limit:
                self.used[f"full by {limit}"] += 1
                break
            packets.append(packet)
            size = more
        return packets, time_of(size - DELIMITER if self.phy == "11n" and len(packets) == 1 else size)

    def attempt(self, node):
        to = node.due_request()
        if to is not None:
            del node.requests[to]
            packets, duration = [], control_airtime(node.mcs, REQUEST)
            self.used["request"] += 1
        else:
            to = min((queue[0].time, to) for to, queue in node.queues.items() if queue)[1]
            packets, duration = self.aggregate(node, node.queues[to])
        node.sending, node.counter = True, 0
        if not self.starters:
            self.at(self.now + SENSING, self.sense)
        self.starters.append(Attempt(node, self.now, to, packets, duration))
        self.note(node, "attempt", packets)

    def protected(self, attempt):
        return self.access == "rts" and bool(attempt.packets)

    def send_data(self, attempt):
        """Number the MPDUs as sent; return those that no dictated error hits."""
        node, first = attempt.node, attempt.node.mpdus_sent + 1
        node.mpdus_sent += len(attempt.packets)
        return [p for n, p in enumerate(attempt.packets, first) if n not in node.lost]

    def sense(self):
        for node in self.all:
            if not node.sending:
                self.used["tie, sensed first"] += node.has_work() and self.senses_first(node)
                node.count(self.now)
        attempts, self.starters = self.starters, []
        if len(attempts) == 1:
            return self.exchange(attempts[0])
        self.used["collision"] += 1
        self.used["tie, collided"] += attempts[-1].time == self.now
        for a in attempts:
            end = a.time + (control_airtime(a.node.mcs, RTS) if self.protected(a) else a.airtime)
            if not self.protected(a):
                self.send_data(a)
            self.at(end + TIMEOUT, self.time_out, a, not self.protected(a))
            for node in self.all:
                node.busy_until = max(node.busy_until, end)
                node.defer(end + AIFS)

    def exchange(self, a):
        control = lambda size: control_airtime(a.node.mcs, size)
        receiver, start = self.all[a.to], a.time
        receiver.frames = []
        if self.protected(a):
            rts_end = start + control(RTS)
            cts_end = rts_end + SIFS + control(CTS)
            receiver.frames += [(start + SENSING, rts_end), (rts_end + SIFS, cts_end)]
            start = cts_end + SIFS
        data_end = start + a.airtime
        end = data_end + SIFS + control(ACK if len(a.packets) == 1 else 32 if self.window <= 64 else 56)
        receiver.frames.append((start + SENSING, data_end))
        nav = end + -(end - a.time) % US if self.protected(a) else end
        for node in self.all:
            if node not in (a.node, receiver):
                node.busy_until = max(node.busy_until, nav)
                node.defer(nav + AIFS)
        received = self.send_data(a)
        if received or not a.packets:
            receiver.frames.append((data_end + SIFS, end))
            receiver.defer(end + AIFS)
            self.at(end, self.answered, a, received)
        else:
            self.used["all lost"] += 1
            receiver.defer(data_end + EIFS)
            self.at(data_end + TIMEOUT, self.time_out, a, True)

    def remove(self, a, packets):
        queue, gone = a.node.queues[a.to], set(packets)
        head = [queue.popleft() for _ in a.packets]
        queue.extendleft(p for p in reversed(head) if p not in gone)
        a.node.held -= len(packets)
        return [p for p in head if p not in gone]

    def answered(self, a, received):
        node = a.node
        self.note(node, "delivered", received)
        if missing := self.remove(a, received):
            self.note(node, "failed", missing)
            self.used["partial block ack"] += 1
        if len(a.packets) == 1 or a.packets and self.block_ack_resets_failures:
            node.failures = 0
        node.cw = CW_MIN
        if node.due_request() is not None:
            self.used["request after SIFS"] += 1
            self.at(self.now + SIFS, self.attempt, node)
        else:
            self.release(node)

    def time_out(self, a, counts):
        node = a.node
        self.note(node, "failed", a.packets)
        node.failures += counts
        if not a.packets or node.failures >= self.attempts:
            if a.packets:
                self.note(node, "discarded", a.packets)
                self.remove(a, a.packets)
            self.used["discard" if a.packets else "failed request"] += 1
            node.requests[a.to] = not a.packets
            node.failures, node.cw = 0, CW_MIN
        else:
            node.cw = min(2 * node.cw + 1, CW_MAX)
        self.release(node)

    def release(self, node):
        node.sending = False
        node.defer(self.now + AIFS)
        self.draw(node)


# ---- Cases

def clock(ns):
    return f"{ns // 10**9}.{ns % 10**9:09d}"


def rows_of(events):
    """The rows of expected.csv: by time, then node, then the order of EVENTS."""
    ordered = sorted(events, key=lambda e: (e[0], e[1], EVENTS.index(e[2])))
    return [[clock(time), str(node), event, str(len(packets))] for time, node, event, packets in ordered]


def table(path):
    return list(csv.reader(path.read_text().splitlines()))[1:] if path.exists() else []


def replay(folder):
    settings = json.loads((folder / "cell.json").read_text())
    access_point = len(settings["mcs"]) - 1
    arrivals = [(int(time.replace(".", "")), int(node), int(size), int(to[0]) if to else access_point)
                for time, node, size, *to in table(folder / "arrivals.csv")]
    backoffs, errors = defaultdict(list), defaultdict(set)
    for node, slots in table(folder / "backoffs.csv"):
        backoffs[int(node)].append(int(slots))
    for node, frame in table(folder / "errors.csv"):
        errors[int(node)].add(int(frame))
    cell = Cell(settings, arrivals, backoffs, errors)
    try:
        cell.run(round(settings["seconds"] * 1e9))
    except StopIteration:  # out of draws: the comparison shows where it went wrong
        pass
    return cell


def first_difference(ours, theirs):
    for a, b in itertools.zip_longest(ours, theirs):
        if a != b:
            return f"predicted {a}, ns-3 has {b}"


def main():
    failed = False
    for folder in map(Path, sys.argv[1:]):
        cell, expected = replay(folder), table(folder / "expected.csv")
        difference = first_difference(rows_of(cell.events), expected)
        print(f"{folder}: {difference or f'all {len(expected)} events match'}; {dict(+cell.used)}")
        failed |= bool(difference)
    sys.exit(failed)


if __name__ == "__main__":
    main()
