# SPDX-License-Identifier: GPL-2.0-only
"""sdl_client.py PICTURE, in the guest: shows it until a signal comes."""
import signal
import sys

import pygame

pygame.display.init()
screen = pygame.display.set_mode((0, 0), pygame.FULLSCREEN)
pygame.mouse.set_visible(False)
screen.blit(pygame.image.load(sys.argv[1]), (0, 0))
pygame.display.flip()
# pygame.event.wait() polls, which the simulator would take minutes over.
signal.pause()
