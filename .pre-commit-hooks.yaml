- id: omega-site-check
  name: Check the safety records
  description: Refuses a commit whose records have errors.
  entry: omega-site check
  language: python
  # Records name each other, so the whole project is checked, even when a commit only deletes a file.
  pass_filenames: false
  always_run: true
