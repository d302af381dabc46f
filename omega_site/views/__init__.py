"""What a sheet, a list or a diagram holds, whatever it is printed on."""
