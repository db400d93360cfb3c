"""Hot topics, fake content and recommended actions, after the two algorithms of Cao et al.'s CCUM."""
