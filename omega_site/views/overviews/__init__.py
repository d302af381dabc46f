"""The pages that are about a whole study, or about several."""
