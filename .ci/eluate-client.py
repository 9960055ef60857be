"""Stands in for the eluate command: eluate-client.py SOCKET ARGUMENT... The tests' ResidentCommands does the work."""
import json
import socket
import sys

address, *arguments = sys.argv[1:]
text = sys.stdin.buffer.read().decode() if "-" in arguments else ""
with socket.socket(socket.AF_UNIX) as resident:
    resident.connect(address)
    resident.sendall(json.dumps({"arguments": arguments, "input": text}).encode())
    resident.shutdown(socket.SHUT_WR)
    answer = json.load(resident.makefile("rb"))
sys.stdout.buffer.write(answer["out"].encode())
sys.stderr.buffer.write(answer["err"].encode())
sys.exit(answer["status"])
