/** Results on their way out: tables for people, CSV and JSON for programs. Not API. */
@NullMarked
package sdar.report;

import org.jspecify.annotations.NullMarked;
