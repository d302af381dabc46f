"""The types that every layer shares: messages, findings, traces, rules, units and exact arithmetic."""
