"""An HJ 212 receiver that inserts and commits each frame. It has the product's own codec."""

import asyncio
import os
from typing import Any

import uvloop
from psycopg import AsyncConnection

from paiwu.common.periods import now
from paiwu.intake.hj212.framing import Deframer, framed
from paiwu.intake.hj212.packets import parse_packet
from paiwu.intake.hj212.replies import replies

PASSWORD = "pw4711"
_CONNECTIONS = 16  # to the database, as a service has
_TABLE = """
    CREATE TABLE frames (
        mn text, received timestamptz DEFAULT clock_timestamp(), command integer, content bytea,
        PRIMARY KEY (mn, received)
    )
"""
_INSERT = "INSERT INTO frames (mn, command, content) VALUES (%s, %s, %s)"


async def serve(url: str, host: str, port: int) -> None:
    idle: asyncio.Queue[AsyncConnection[Any]] = asyncio.Queue()
    for _ in range(_CONNECTIONS):
        idle.put_nowait(connection := await AsyncConnection.connect(url, autocommit=True))
    await connection.execute(_TABLE)

    async def receive(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        deframer = Deframer()
        while received := await reader.read(16_384):
            for frame in deframer.feed(received):
                packet = None if frame.fault else parse_packet(frame.segment)
                if packet and packet.password == PASSWORD:
                    database = await idle.get()
                    await database.execute(_INSERT, (packet.device, packet.command, packet.content))
                    idle.put_nowait(database)
                    writer.writelines(map(framed, replies(packet, now)))
        writer.close()

    server = await asyncio.start_server(receive, host, port, backlog=4096)
    await server.serve_forever()


if __name__ == "__main__":
    host, _, port = os.environ["PAIWU_LISTEN"].partition(":")
    uvloop.run(serve(os.environ["PAIWU_FRAMES_URL"], host, int(port)))
