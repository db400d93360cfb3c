"""The parts of the Chats page."""
