# SPDX-License-Identifier: GPL-2.0-only
"""Wires the simulated board to the header of QEMU's Raspberry Pi.

QEMU logs each write to a register before the guest goes on. So when a request comes from the
guest, the log has all that happened before it, and the board is given that first, at the request's
time. The host's speed plays no part.
"""
import contextlib
import fcntl
import os
import re
import select
import subprocess
from pathlib import Path
from typing import IO

from . import wire
from .bcm2835 import Bytes, Deselect, Header, Level, Signal, UnselectedBytes
from .common import SimError
from .wire import Op, Reply, Request

QEMU_OPTIONS = ("-trace", "memory_region_ops_write", "-D", "registers")
PIPE_SIZE = 1 << 20
# Waiting on the log itself would wake us for every line.
DRAIN_SECONDS = 0.005


class Bridge:
    def __init__(self, scratch: Path, out: Path, gpio_address: int) -> None:
        self.files = contextlib.ExitStack()
        os.mkfifo(scratch / "registers")
        self.requests, self.replies, self.log = (
            self.open_fifo(scratch / name) for name in ("requests", "replies", "registers"))
        with contextlib.suppress(PermissionError):
            fcntl.fcntl(self.log, fcntl.F_SETPIPE_SZ, PIPE_SIZE)
        self.register_write = re.compile(
            rb" addr 0x%x([04]0[0-9a-f]{2}) value 0x([0-9a-f]+) " % (gpio_address >> 16))
        self.pins_file = out / "pins.txt"
        self.pins_saved = False
        self.header = Header()
        self.unread_log = self.unread_requests = b""
        self.core_hz = self.inputs = self.edges = self.transfer_error = 0
        # What has come in on MISO, while the guest's SPI block reads.
        self.listening = False
        self.heard = b""

    def open_fifo(self, path: Path) -> IO[bytes]:
        file = self.files.enter_context(open(path, "r+b", buffering=0))
        os.set_blocking(file.fileno(), False)
        return file

    def start_board(self, command: list[str | Path]) -> "subprocess.Popen[bytes]":
        # Unlike FIFOs, pipes tell when the board has gone.
        requests, to_board = os.pipe()
        from_board, replies = os.pipe()
        self.to_board = self.files.enter_context(open(to_board, "wb", buffering=0))
        self.from_board = self.files.enter_context(open(from_board, "rb"))
        try:
            return subprocess.Popen(
                [*command, "--requests", f"/dev/fd/{requests}", "--replies", f"/dev/fd/{replies}"],
                stdin=subprocess.DEVNULL, pass_fds=(requests, replies))
        finally:
            os.close(requests)
            os.close(replies)

    def close(self) -> None:
        self.save_pins()
        self.files.close()

    def save_pins(self) -> None:
        if not self.pins_saved:
            self.pins_file.write_text(self.header.describe())
        self.pins_saved = True

    def drain_log(self) -> None:
        text = self.unread_log + (self.log.read() or b"")
        lines, _, self.unread_log = text.rpartition(b"\n")
        for address, value in self.register_write.findall(lines):
            self.header.write(int(address, 16), int(value, 16))

    def ask_board(self, request: Request, payload: bytes = b"") -> Reply:
        """The payload of a read only gives its length."""
        reads = request.op == Op.READ
        with contextlib.suppress(BrokenPipeError):
            self.to_board.write(wire.REQUEST.pack(*request._replace(length=len(payload)))
                                + (b"" if reads else payload))
        answer = self.from_board.read(wire.REPLY.size)
        if len(answer) < wire.REPLY.size:
            raise SimError("the simulated board stopped")
        reply = Reply(*wire.REPLY.unpack(answer))
        if reads:
            self.heard += self.from_board.read(len(payload))
        self.edges |= self.header.edges(self.inputs, reply.inputs)
        self.inputs = reply.inputs
        return reply

    def transfer(self, signal: Bytes | UnselectedBytes, time_ns: int) -> None:
        line, flags = ((signal.chip_select, wire.ECHO * signal.echo) if isinstance(signal, Bytes)
                       else (0, wire.UNSELECTED))
        request = Request(time_ns, op=Op.READ if self.listening else Op.WRITE, line=line, value=8,
                          speed_hz=self.core_hz // signal.divider,
                          flags=flags | wire.ODD_MODE * signal.odd_mode)
        error = self.ask_board(request, signal.data).error
        self.transfer_error = self.transfer_error or error

    def pass_on(self, signal: Signal, time_ns: int) -> None:
        if isinstance(signal, Level):
            self.ask_board(Request(time_ns, op=Op.GPIO, line=signal.pin, value=signal.high))
        elif isinstance(signal, Deselect):
            self.ask_board(Request(time_ns, op=Op.WRITE, line=signal.chip_select, value=8,
                                   speed_hz=1, flags=wire.DESELECT))
        else:
            self.transfer(signal, time_ns)

    def answer(self, request: Request, payload: bytes) -> Reply:
        self.drain_log()
        for signal in self.header.take_signals():
            self.pass_on(signal, request.time_ns)

        if request.op == Op.CLOCK:
            self.core_hz = request.speed_hz
            reply = self.ask_board(Request(request.time_ns))
        elif request.op == Op.LISTEN:
            self.listening, self.heard = True, b""
            reply = self.ask_board(Request(request.time_ns))
        elif request.op in (Op.SENT, Op.READ):
            self.listening = False
            reply = self.ask_board(Request(request.time_ns))._replace(error=self.transfer_error)
            self.transfer_error = 0
        else:
            reply = self.ask_board(request, payload)
        if request.op == Op.CONTROL and payload == b"save":
            self.save_pins()

        edges, self.edges = self.edges, 0
        return reply._replace(edges=edges)

    def serve(self) -> None:
        """Answers the guest's next request, if that comes soon."""
        if not select.select([self.requests], [], [], DRAIN_SECONDS)[0]:
            self.drain_log()
            return
        self.unread_requests += self.requests.read()
        if len(self.unread_requests) < wire.REQUEST.size:
            return
        request = Request(*wire.REQUEST.unpack_from(self.unread_requests))
        payload = self.unread_requests[wire.REQUEST.size:]
        reads = request.op == Op.READ
        if reads or len(payload) == request.length:
            self.unread_requests = b""
            reply = wire.REPLY.pack(*self.answer(request, payload))
            heard = self.heard[:request.length].ljust(request.length, b"\0") if reads else b""
            self.replies.write(reply + heard)
