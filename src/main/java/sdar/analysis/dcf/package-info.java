/**
 * The model of full DCF: for each kind of node, one tagged node with its queue and its backoff,
 * among others that are known by their count. Start at {@link sdar.analysis.dcf.DcfModel}.
 */
@NullMarked
package sdar.analysis.dcf;

import org.jspecify.annotations.NullMarked;
