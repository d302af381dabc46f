"""What every layer speaks: messages, findings, traces, rules, units and exact arithmetic."""
