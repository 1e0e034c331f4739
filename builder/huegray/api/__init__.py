"""The public functions, which join the other rooms. `huegray` exports them."""
