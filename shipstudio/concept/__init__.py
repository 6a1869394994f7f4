"""From the requirement to first dimensions: payload, comparison ships, form and proportions."""
