"""What a task's page and the knowledge base show of each human reliability method."""
