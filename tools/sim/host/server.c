// SPDX-License-Identifier: GPL-2.0-only
/* sim-board: serves the guest's requests over two FIFOs until it is told to stop. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <getopt.h>
#include <poll.h>
#include <signal.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "board.h"
#include "text.h"

/* Far above any frame; a longer request means that the stream is out of step. */
#define MAX_PAYLOAD	(16 << 20)
#define MAX_BUSY_SCALE	1000

struct server {
	int requests;
	int replies;
	int signals;
	/* The stream broke down, so there is no verdict. */
	bool failed;
};

struct arguments {
	const char *requests;
	const char *replies;
	const char *out;
	double busy_scale;
	char *panels[MAX_PANELS];
	int count;
};

/* Moves @size bytes in the direction of @event. Returns false when it is time to stop. */
static bool move_all(struct server *server, short event, void *buffer, size_t size)
{
	struct pollfd fds[] = {
		{ .fd = event == POLLIN ? server->requests : server->replies, .events = event },
		{ .fd = server->signals, .events = POLLIN },
	};

	while (size) {
		ssize_t moved;

		if (poll(fds, ARRAY_SIZE(fds), -1) > 0 && fds[1].revents)
			return false;

		moved = event == POLLIN ? read(fds[0].fd, buffer, size) :
					  write(fds[0].fd, buffer, size);
		if (moved < 0 && (errno == EAGAIN || errno == EINTR))
			continue;
		if (moved <= 0) {
			warnx("the %s FIFO has failed", event == POLLIN ? "request" : "reply");
			server->failed = true;
			return false;
		}
		buffer += moved;
		size -= moved;
	}
	return true;
}

static bool serve_one(struct server *server, struct board *board)
{
	static u8 payload[MAX_PAYLOAD + 1];
	struct sim_request request;
	struct sim_reply reply;
	bool is_read;

	if (!move_all(server, POLLIN, &request, sizeof(request)))
		return false;
	if (request.len > MAX_PAYLOAD) {
		warnx("a request of %u bytes is too long", request.len);
		server->failed = true;
		return false;
	}

	is_read = request.op == SIM_OP_READ;
	if (!move_all(server, POLLIN, payload, is_read ? 0 : request.len))
		return false;
	reply = board_serve(board, &request, payload);
	return move_all(server, POLLOUT, &reply, sizeof(reply)) &&
	       move_all(server, POLLOUT, payload, is_read ? request.len : 0);
}

/* Holding both ends lets the guest's side open and close when it likes. */
static int open_fifo(const char *path)
{
	int fd = open(path, O_RDWR | O_NONBLOCK);

	if (fd < 0)
		err(EXIT_TROUBLE, "%s", path);
	return fd;
}

static int catch_signals(void)
{
	sigset_t stop;
	int fd;

	/* The output files still matter when nobody reads the guest's output. */
	signal(SIGPIPE, SIG_IGN);

	sigemptyset(&stop);
	sigaddset(&stop, SIGTERM);
	sigaddset(&stop, SIGINT);
	sigprocmask(SIG_BLOCK, &stop, NULL);
	fd = signalfd(-1, &stop, 0);
	if (fd < 0)
		err(EXIT_TROUBLE, "signalfd");
	return fd;
}

static void list_panels(void)
{
	for (const struct glass *glass = glass_next(NULL); glass; glass = glass_next(glass))
		for (int number = 0; glass_name(glass, number); number++)
			printf("%s %s %d %d %s\n", glass_name(glass, number), glass->chip,
			       glass->width, glass->height, glass->inks);
}

static void show_help(FILE *stream, int status)
{
	fputs("usage: sim-board --requests FIFO --replies FIFO --out DIR [--busy-scale F]\n"
	      "                 --panel NAME[,KEY=VALUE]... [--panel ...]\n"
	      "       sim-board --list\n", stream);
	exit(status);
}

static void parse_arguments(struct arguments *arguments, int argc, char **argv)
{
	static const struct option options[] = {
		{ "requests", required_argument, NULL, 'q' },
		{ "replies", required_argument, NULL, 'r' },
		{ "out", required_argument, NULL, 'o' },
		{ "busy-scale", required_argument, NULL, 's' },
		{ "panel", required_argument, NULL, 'p' },
		{ "list", no_argument, NULL, 'l' },
		{ "help", no_argument, NULL, 'h' },
		{ }
	};
	int option;

	while ((option = getopt_long(argc, argv, "h", options, NULL)) != -1) {
		switch (option) {
		case 'q':
			arguments->requests = optarg;
			break;
		case 'r':
			arguments->replies = optarg;
			break;
		case 'o':
			arguments->out = optarg;
			break;
		case 's':
			if (!parse_real(optarg, 0, MAX_BUSY_SCALE, &arguments->busy_scale))
				errx(EXIT_TROUBLE, "--busy-scale must be 0 to %d", MAX_BUSY_SCALE);
			break;
		case 'p':
			if (arguments->count == MAX_PANELS)
				errx(EXIT_TROUBLE, "at most %d panels fit", MAX_PANELS);
			arguments->panels[arguments->count++] = optarg;
			break;
		case 'l':
			list_panels();
			exit(EXIT_SUCCESS);
		case 'h':
			show_help(stdout, EXIT_SUCCESS);
			break;
		default:
			show_help(stderr, EXIT_TROUBLE);
		}
	}

	if (optind < argc || !arguments->requests || !arguments->replies || !arguments->out ||
	    !arguments->count)
		show_help(stderr, EXIT_TROUBLE);
}

int main(int argc, char **argv)
{
	struct arguments arguments = { .busy_scale = 1 };
	struct server server = { .signals = catch_signals() };
	static struct board board;

	parse_arguments(&arguments, argc, argv);
	server.requests = open_fifo(arguments.requests);
	server.replies = open_fifo(arguments.replies);

	board_init(&board, arguments.out, arguments.panels, arguments.count, arguments.busy_scale);

	while (serve_one(&server, &board))
		;
	board_end(&board);
	return server.failed ? EXIT_TROUBLE : board_verdict(&board);
}
