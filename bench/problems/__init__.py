"""Each problem's instances, and a checker that shares nothing with Slotwise."""
