export const Theme = ({ colour }) => $origin({ colour });
