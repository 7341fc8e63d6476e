"""Combinations whose names say that their forces must not be reduced for fire as those for strength are."""

import re

NOT_FOR_STRENGTH = re.compile(
    r"(?i)^(?!.*1[.,]35).*(fire|brand|incendie|accident|au(ß|ss)ergew|buitengewoon|serviceab|gebrauchst|bruikbaar"
    r"|quasi|characteristic|frequent|dstld|(?<![a-z])(feu|fi|acc|(?-i:ALS|ELA)|service|sls|sle|els|gzg|bgt)(?![a-z]))"
)
REDUCED_TWICE = (
    "Its forces seem to be for fire or for serviceability, but forces.situation is ambient, so they are reduced as "
    "if they were for strength. Give it as fire, or use the combinations for strength and name them so."
)
