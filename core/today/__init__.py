"""What is rising in the chats."""
