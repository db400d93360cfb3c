"""Reading WhatsApp's exports."""
