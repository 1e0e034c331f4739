from huegray.cli import main

main(prog_name="huegray")
