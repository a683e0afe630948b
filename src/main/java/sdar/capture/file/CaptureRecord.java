package sdar.capture.file;

/**
 * One frame as a file holds it. Its bytes are valid until the next record is read.
 *
 * @param interfaceId tells the file's interfaces apart, also those of different sections
 * @param linkType the header that the bytes start with, by its LINKTYPE number
 * @param nanos since 1970, or {@link #NO_TIME}
 * @param hasFcs whether the file says that the frame ends with its checksum
 * @param hasBadFcs whether the file says that the checksum was wrong
 */
public record CaptureRecord(
    int interfaceId,
    int linkType,
    long nanos,
    FrameBytes bytes,
    boolean hasFcs,
    boolean hasBadFcs) {
  public static final long NO_TIME = -1;

  /** The same record, with bytes that stay valid. */
  public CaptureRecord copy() {
    return new CaptureRecord(interfaceId, linkType, nanos, bytes.copy(), hasFcs, hasBadFcs);
  }
}
