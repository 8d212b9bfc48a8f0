"""What a craft is made of: metals, timbers, sections, chain and rope."""
