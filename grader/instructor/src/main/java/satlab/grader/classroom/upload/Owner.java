package satlab.grader.classroom;

/**
 * Whose an upload is. Uploads with equal owners are one submission.
 *
 * @param number Moodle's participant or group id, or Canvas's user id; empty where there is none
 */
record Owner(Platform platform, String name, String number) {}
