"""The general tools that Slotwise is compared with."""
