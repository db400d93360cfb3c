"""Reading Telegram Desktop's exports."""
