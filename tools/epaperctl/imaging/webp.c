// SPDX-License-Identifier: GPL-2.0-only
/* A still WebP, or the first frame of an animation. */

#include <webp/decode.h>
#include <webp/demux.h>

#include "picture.h"

void decode_webp(struct decoding *job)
{
	WebPData file = { job->input->data, job->input->size };
	WebPDemuxState state = WEBP_DEMUX_PARSING_HEADER;
	WebPDemuxer *demuxer = WebPDemuxPartial(&file, &state);
	size_t width, height, start;
	WebPChunkIterator exif;
	WebPIterator frame;
	uint8_t *rgba;

	if (state != WEBP_DEMUX_DONE && state != WEBP_DEMUX_PARSE_ERROR)
		decoding_truncated(job);
	if (!demuxer || !WebPDemuxGetFrame(demuxer, 1, &frame))
		decoding_fail(job, "its chunks make no sense");

	/* The demuxer has checked that the frame lies within the canvas. */
	width = WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_WIDTH);
	height = WebPDemuxGetI(demuxer, WEBP_FF_CANVAS_HEIGHT);
	rgba = decoding_allocate(job, width, height);
	start = 4 * (frame.y_offset * width + frame.x_offset);
	if (!WebPDecodeRGBAInto(frame.fragment.bytes, frame.fragment.size, rgba + start,
				4 * width * height - start, 4 * width))
		decoding_fail(job, "its pixels cannot be decoded");
	WebPDemuxReleaseIterator(&frame);

	if (WebPDemuxGetChunk(demuxer, "EXIF", 1, &exif)) {
		job->orientation = read_exif_orientation(exif.chunk.bytes, exif.chunk.size);
		WebPDemuxReleaseChunkIterator(&exif);
	}
	WebPDemuxDelete(demuxer);
}
