/* SPDX-License-Identifier: GPL-2.0 */
/* The release. A check holds it equal to the package's. */
#ifndef LCD1602_VERSION_H
#define LCD1602_VERSION_H

#define LCD1602_VERSION	"0.4.0"

#endif
