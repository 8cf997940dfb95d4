"""Fails if a Qt Linguist file lacks a translation, or one has other placeholders than its source."""

import re
import sys
from xml.etree import ElementTree

PLACEHOLDER = re.compile(r"%\d+|\{[a-z0-9_:]+\}")


def main(paths: list[str]) -> int:
    faults = 0
    for path in paths:
        for message in ElementTree.parse(path).iter("message"):
            source, text = message.findtext("source", ""), message.findtext("translation", "")
            is_unfinished = not text or message.find("translation[@type]") is not None
            if is_unfinished or set(PLACEHOLDER.findall(source)) != set(PLACEHOLDER.findall(text)):
                print(f"{path}: {'not translated' if is_unfinished else 'other placeholders'}: {source}")
                faults += 1
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
