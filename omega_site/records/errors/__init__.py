"""The wording of each error in a record or its file, with its hint."""
