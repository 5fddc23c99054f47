"""Second step: from parameters to checked inputs."""
