"""Apart from the models, so that the help of the command can state them without loading pydantic."""

DEFAULT_SAMPLES = 10_000
MOST_SAMPLES = 1_000_000
DEFAULT_SEED = 1
