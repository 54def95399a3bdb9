- id: issue-scan-check
  name: issue-scan check
  description: Fails on TODOs that are overdue, or whose issue is closed or missing.
  entry: issue-scan check
  # So that a file's name is never taken for a flag.
  args: ["--"]
  language: node
  types: [text]
  require_serial: true
