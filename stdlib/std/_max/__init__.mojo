"""What MAX took over from `std`, which programs import as `max`."""
