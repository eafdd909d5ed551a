import random
from collections import Counter

from payday_desktop.simulator import Fault
from payday_desktop.workflows.submission import filing, returns
from tests.support.office import Clerk, add_employer, draft_payday, ird_number

EMPLOYERS = 200
REFUSED = 41


class UnluckyClerk(Clerk):
    """Something goes wrong at the gateway for every third employer, at any step of their filing."""

    def __init__(self, gateway):
        super().__init__()
        self.gateway, self.dice, self.faults, self.seen = gateway, random.Random(7), Counter(), set()

    def show(self, text, done, total):
        if total != EMPLOYERS or done in self.seen:
            return
        self.seen.add(done)
        if done == EMPLOYERS // 2:
            self.gateway.expire_tokens()
        elif done == REFUSED:
            self.gateway.answer(173)
        elif done % 3 == 0:
            fault = list(Fault)[done // 3 % len(Fault)]
            self.faults[fault] += 1
            self.gateway.fail(fault, operation=self.dice.choice(["File", "File", "File", "*"]))


def test_two_hundred_employers_in_one_batch_are_each_filed_exactly_once(desk, gateway, clock):
    def held():
        return {each.ird: len(gateway.returns(each.ird)) for each in employers}

    employers = [
        add_employer(desk, gateway.url, name=f"Sample {n}", ird=ird_number(1000 + n))
        for n in range(EMPLOYERS)
    ]
    ids = [draft_payday(desk, each).id for each in employers]
    clerk = UnluckyClerk(gateway)

    first = filing.file(desk, ids, clerk).results

    assert set(clerk.faults) == set(Fault)
    assert [each.stored.id for each in first] == ids
    assert "173" in first[REFUSED].message
    assert clerk.sign_ins <= 2 + clerk.faults[Fault.EXPIRED_TOKEN]
    assert sum(each.filed for each in first) >= EMPLOYERS - clerk.faults.total() - 1
    at_ir = held()
    assert max(at_ir.values()) == 1
    assert all(at_ir[employer.ird] for employer, each in zip(employers, first, strict=True) if each.filed)
    assert all(each.message for each in first if not each.filed)

    # By Monday IR no longer notices a repeat, so only our own care prevents one.
    clock.sleep(3 * 24 * 3600)
    gateway.clear_faults()
    gateway.fail(Fault.REPLY_LOST, times=3)
    for _ in range(2):
        filing.file(desk, [each.id for each in returns.unfiled(desk)], Clerk())

    assert returns.unfiled(desk) == []
    assert set(held().values()) == {1}
    keys = [returns.get(desk, each).submission_key for each in ids]
    assert keys == [gateway.returns(each.ird)[0].submission_key for each in employers]
