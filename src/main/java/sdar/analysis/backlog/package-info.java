/**
 * The chain of a cell's backlog: all its packets, and how many nodes hold them. It shows that
 * queues grow long together, and when a cell collapses. SDAR and DCF each supply its slots. Start
 * at {@link sdar.analysis.backlog.BacklogBranches}.
 */
@NullMarked
package sdar.analysis.backlog;

import org.jspecify.annotations.NullMarked;
