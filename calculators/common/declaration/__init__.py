"""What an app declares about its calculator. Every later step reads this."""
