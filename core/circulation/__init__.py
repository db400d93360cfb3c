"""Who sent what in the workspace's chats."""
