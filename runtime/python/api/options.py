# Why a parse may stop short: a limit among its options, or its source.
# @if standalone
from enum import Enum

from ..engine import STATUS_BAD_ENCODING, STATUS_BUFFER_LIMIT, STATUS_DEPTH_LIMIT, STATUS_NO_MEMORY
from ..engine import STATUS_OK, STATUS_READ_ERROR, STATUS_WORK_LIMIT, STOP_MESSAGES

# @end


class Status(Enum):
    """Why a parser stopped early. Faults in the input do not stop it."""

    OK = STOP_MESSAGES[STATUS_OK]
    DEPTH_LIMIT = STOP_MESSAGES[STATUS_DEPTH_LIMIT]
    BUFFER_LIMIT = STOP_MESSAGES[STATUS_BUFFER_LIMIT]
    READ_ERROR = STOP_MESSAGES[STATUS_READ_ERROR]
    NO_MEMORY = STOP_MESSAGES[STATUS_NO_MEMORY]
    BAD_ENCODING = STOP_MESSAGES[STATUS_BAD_ENCODING]
    # @if ordered
    WORK_LIMIT = STOP_MESSAGES[STATUS_WORK_LIMIT]
    # @end
