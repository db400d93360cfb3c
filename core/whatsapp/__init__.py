"""WhatsApp chats: exports, features of their users, spreaders and graphs."""
