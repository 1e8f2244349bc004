//! Tables that can be pasted into the docs.

/// Prints `rows` under `heading`. The first row names the columns, and the first column the rows.
pub fn print_table(heading: &str, rows: &[Vec<String>]) {
    let width = |column: usize| {
        let widths = rows.iter().map(|row| row[column].chars().count());
        widths.max().unwrap_or(0).max(3)
    };
    let print_row = |cell: &dyn Fn(usize) -> String| {
        let cells: Vec<String> = (0..rows[0].len()).map(cell).collect();
        println!("| {} |", cells.join(" | "));
    };
    println!("\n### {heading}\n");
    for (index, row) in rows.iter().enumerate() {
        print_row(&|column| match column {
            0 => format!("{:<1$}", row[0], width(0)),
            _ => format!("{:>1$}", row[column], width(column)),
        });
        if index == 0 {
            print_row(&|column| {
                "-".repeat(width(column) - 1) + if column == 0 { "-" } else { ":" }
            });
        }
    }
}

pub fn row(name: &str, cells: impl IntoIterator<Item = impl Into<String>>) -> Vec<String> {
    let cells = cells.into_iter().map(Into::into);
    [name.to_owned()].into_iter().chain(cells).collect()
}

pub fn times(ratio: f64) -> String {
    format!("{ratio:.2}×")
}
