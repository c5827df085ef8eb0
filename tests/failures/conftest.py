from tests.failures.harness import launch, small_disk  # noqa: F401
from tests.support.fixtures import *  # noqa: F403
