"""What all chat formats share: messages, and the methods that work on them."""
