"""What every calculator shares: forms, views, drawings and exports."""
