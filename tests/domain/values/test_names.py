from payday_desktop.domain.values.names import in_a_row


def test_a_long_row_of_names_is_cut_short():
    assert in_a_row(["Moss, Rita", "Sample, Ana"], 2) == "Moss, Rita; Sample, Ana"
    assert in_a_row(["Rita Moss", "Ana Sample", "Sample, Tom"], 2) == "Rita Moss, Ana Sample…"
