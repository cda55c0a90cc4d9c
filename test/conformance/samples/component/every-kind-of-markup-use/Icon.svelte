<u>icon</u>
